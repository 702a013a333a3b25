"""`python -m sumo_evcc` is the command `sumo-evcc`."""

from sumo_evcc.cli.app import main

main()
