"""Everything that yields contacts. The only room that imports traci, libsumo or sumolib."""
