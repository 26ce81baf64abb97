force:  j force
