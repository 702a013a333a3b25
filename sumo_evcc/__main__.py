from sumo_evcc.cli import main

main()
