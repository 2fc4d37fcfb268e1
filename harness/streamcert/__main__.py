from streamcert.cli import main

main(prog_name="streamcert")
