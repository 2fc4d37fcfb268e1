"""What HTTP adds to the `transcode` suite (spec/gateways.md)."""
