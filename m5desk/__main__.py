from m5desk.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
