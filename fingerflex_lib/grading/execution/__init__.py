"""Running hand-ins in a sandbox, and judging what comes out."""
