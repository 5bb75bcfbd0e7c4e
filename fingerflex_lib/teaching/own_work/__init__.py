"""my_work.py: the module in which a student's answers collect, and what is made from it."""
