"""What a case is: reading and writing case files, selecting cases, and cutting their input."""
