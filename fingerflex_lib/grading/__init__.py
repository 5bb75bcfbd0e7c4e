"""The instructor's side: course rules, running hand-ins in a sandbox, and the gradebook."""
