def greet(names: list[str]) -> None:
    """Say "hello",
    once each."""
    for name in names:

        # Lines inside brackets are joined.
        print(
            rf"\{name}",
        )


greet(["x"] * 0x_2)
