"""What people read: the gradebook, the feedback, and the history."""
