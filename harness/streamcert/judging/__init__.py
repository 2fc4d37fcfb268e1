"""What all judges share: faults and their codes, replies, guarantees and fingerprints. It does no I/O."""
