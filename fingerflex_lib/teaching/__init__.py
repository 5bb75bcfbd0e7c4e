"""What the lessons are made of: plots, widgets and checked exercises."""
