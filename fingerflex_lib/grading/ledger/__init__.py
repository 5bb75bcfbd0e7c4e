"""The record of a class. Every fact is appended, and none is ever changed."""
