"""`python -m fingerflex_lib` is the `fingerflex` command."""

from fingerflex_lib.cli import main

if __name__ == "__main__":
    main()
