"""What leaves the course: the students' zip, Gradescope's zip, and the dry run."""
