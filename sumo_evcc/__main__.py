from sumo_evcc.cli.app import main

main()
