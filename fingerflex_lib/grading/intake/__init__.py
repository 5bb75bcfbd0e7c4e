"""Finding hand-ins in folders and downloads, and telling what kind each is."""
