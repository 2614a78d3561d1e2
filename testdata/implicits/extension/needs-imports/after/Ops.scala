package needsimports

