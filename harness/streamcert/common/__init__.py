"""What every step needs: errors, files, YAML, and the spec's clauses and schemas."""
