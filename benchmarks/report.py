"""One line for each figure."""


def report(measure: str, figure: float, unit: str, most: float | None, detail: str = "") -> bool:
    """Print a figure beside its target, if it has one, and return whether that is met."""
    met = most is None or figure <= most
    target = "" if most is None else f"at most {most:<6g}{'met' if met else 'MISSED'}"
    number = f"{figure:.2f}" if isinstance(figure, float) else str(figure)
    print(f"  {measure:38}{number:>6} {unit:3}{target:22}{detail}".rstrip(), flush=True)
    return met
