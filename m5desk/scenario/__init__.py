"""What a scenario is: its models, their checks, and the ways to change one."""
