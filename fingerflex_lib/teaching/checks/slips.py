"""Mistakes that any exercise can suffer."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from fingerflex_lib.teaching.checks.comparing import is_float_for_whole
from fingerflex_lib.teaching.checks.exercise import Case, Exercise, Function, Mistake

INTEGER_ARITHMETIC = Mistake(
    "integer arithmetic",
    "It is right for floats and wrong for int16, which is how ECoG is stored. Squares and "
    "differences overflow 16 bits, and floats written into an integer array lose their fractions. "
    "Convert first, with .astype(float).",
)
NO_RETURN = Mistake(
    "nothing is returned",
    "The result is None. Every path through the function must end by returning the value: "
    "printing it is not enough.",
)
CHANGED_INPUT = Mistake(
    "the input is changed",
    "The result is right, but the array that was passed in has been changed, as by -= or by "
    "assigning to its rows. Work on a copy: the caller still needs the original.",
)
WHERE_TUPLE = Mistake(
    "a tuple from np.where",
    "The right values are inside a tuple of one. np.where and np.nonzero return one array for "
    "each axis: take [0], or use np.flatnonzero.",
)
ERRORS = (
    Mistake(
        "a function that no longer exists",
        "np.trapz and scipy.integrate.simps are gone from current releases; they are now "
        "np.trapezoid and simpson. But think twice about integrating: over a single Fourier bin, "
        "the integral is 0.",
        raises=r"^(Attribute|Import)Error.*\b(trapz|simps)\b",
    ),
    Mistake(
        "a generator where a list is needed",
        "np.stack and its kin take a list. Put square brackets round the `for` expression.",
        raises=r'arrays to stack must be passed as a "sequence"',
    ),
    Mistake(
        "an undefined name",
        "Python knows no such name here. Check its spelling, and that it is one of the function's "
        "arguments or comes from a cell that has been run. To call an answer of an earlier lesson, "
        'fetch it first: f = from_my_work("f").',
        raises=r"^NameError",
    ),
    Mistake(
        "a function that is not called",
        "A function is used as if it were its result. Call it, with round brackets: x.mean().",
        raises=r"^(Type|Attribute)Error.*'"
        r"(builtin_function_or_method|method|function|(numpy\.)?_ArrayFunctionDispatcher)'",
    ),
    Mistake(
        "a value is called like a function",
        "Round brackets call a function. Index with square ones, as in x.shape[0], write * to "
        "multiply, and do not give a variable a function's name.",
        raises=r"^TypeError: '(tuple|list|int|float|numpy\.\w+)' object is not callable",
    ),
    Mistake(
        "a float where a whole number is needed",
        "Slices, ranges and shapes count in whole samples. / and np.round give floats, and so "
        "does multiplying by a float such as fs: convert with round(), or divide with //.",
        raises=r"^TypeError: (slice indices must be integers"
        r"|'(numpy\.)?float\d*' object cannot be interpreted as an integer)",
    ),
    Mistake(
        "a list used as an array",
        "A Python list has no arithmetic and no array methods. Convert it with np.array first, or "
        "work on its items one by one.",
        raises=r"^TypeError: unsupported operand type.* for [-/=]+: 'list' and '(int|float)'"
        r'|^TypeError: can only concatenate list \(not "(int|float)"\)'
        r"|^AttributeError: 'list' object has no attribute '(mean|sum|T|shape|reshape|astype)'",
    ),
    Mistake(
        "a method that arrays do not have",
        "Use NumPy's function of that name and keep its result, as in y = np.median(x). To "
        "collect values one by one, append them to a list.",
        raises=r"^AttributeError: 'numpy.ndarray' object has no attribute "
        r"'(append|median|abs|diff|ptp|delete)'",
    ),
    Mistake(
        "an array used as one truth value",
        "`if`, `and`, `or`, `not`, max() and a < x < b each need a single True or False, and got "
        "an array. Combine masks with & and |, reduce one with .any() or .all(), or name an axis.",
        raises=r"^ValueError: The truth value of an array with more than one",
    ),
    Mistake(
        "comparisons without brackets",
        "& and | are worked out before < and >. Bracket each comparison: (a < x) & (x < b).",
        raises=r"^TypeError: (ufunc 'bitwise_|unsupported operand type.* for [&|]:).*\n"
        r".*[<>]=? *[\w.]+ *[&|]",
    ),
    Mistake(
        "a shape that is not a tuple",
        "A shape is one argument, in brackets of its own: np.zeros((rows, columns)).",
        raises=r"^TypeError: Cannot interpret '\d+' as a data type\n.*(zeros|ones|empty)\(",
    ),
)


def slips_of(exercise: Exercise, cases: Sequence[Case]) -> list[Mistake]:
    """List the slips that show when a value is mended, or when an argument is fixed."""

    def mended_by(mend: Function) -> Function:
        def is_mended(value: Any, *case: Any) -> bool:
            # A right value can fail by changing its input, and then there is nothing to mend.
            return exercise.accepts(mend(value), case) and not exercise.accepts(value, case)

        return is_mended

    def is_whole_float(value: Any, *case: Any) -> bool:
        is_float = is_float_for_whole(value, exercise.wanted(*case))
        return is_float and exercise.accepts(np.round(value).astype(int), case)

    def is_cut(value: Any, *case: Any) -> bool:
        wanted = exercise.wanted(*case)
        return is_float_for_whole(wanted, value) and np.array_equal(value, wanted.astype(int))

    def is_mask(value: Any, *case: Any) -> bool:
        wants_indices = exercise.wanted(*case).dtype.kind in "iu"
        is_flags = value.dtype == bool and value.ndim == 1
        return wants_indices and is_flags and exercise.accepts(np.flatnonzero(value), case)

    def is_swapped(value: Any, *case: Any) -> bool:
        is_pair = len(value) == 2 and isinstance(exercise.solution(*case), tuple)
        return is_pair and exercise.accepts(value[::-1], case)

    return [
        *ERRORS,
        Mistake(
            "a mask, not indices",
            "This is a True or False for every place. np.flatnonzero turns that into the indices "
            "of the places that are True.",
            when=is_mask,
        ),
        Mistake(
            "the two results are swapped",
            "Both are right, but in the other order. Return them as the docstring lists them.",
            when=is_swapped,
        ),
        Mistake(
            "the sign is reversed",
            "The result is minus the right one. Check which way round each subtraction goes.",
            when=mended_by(np.negative),
        ),
        Mistake(
            "a float, not a whole number",
            "Counts, labels and indices must be ints, or they cannot be used to index later. "
            "np.zeros, np.floor and / give floats: round, and convert with int() or .astype(int).",
            when=is_whole_float,
        ),
        Mistake(
            "fractions are lost",
            "The values have been cut to whole numbers, by converting to int or by writing into "
            "an array of integers. Keep floats.",
            when=is_cut,
        ),
        Mistake(
            "rows and columns are swapped",
            "The values are right, but transposed. Compare the shape with the docstring's.",
            when=mended_by(lambda value: value.T if value.ndim > 1 else None),
        ),
        Mistake(
            "an axis too many",
            "The values are right, but have an extra axis of length 1, as keepdims=True, a slice "
            "or np.argwhere leaves. Compare the shape with the docstring's.",
            when=mended_by(_without_spare_axis),
        ),
        *_fixed_arguments(exercise, cases),
    ]


def _without_spare_axis(value: Any) -> Any:
    return value.squeeze(axis=value.ndim - 1 - value.shape[::-1].index(1))


def _fixed_arguments(exercise: Exercise, cases: Sequence[Case]) -> Iterator[Mistake]:
    """Try the right answer with one argument held at each value that a student may have typed."""

    def holding(place: int, value: float) -> Function:
        return lambda *case: exercise.wanted(*case[:place], value, *case[place + 1 :])

    for place, name in enumerate(exercise.parameter_names):
        seen = [case[place] for case in cases if isinstance(case[place], int | float)]
        for value in dict.fromkeys([1000, *seen] if name == "fs" else seen):
            yield Mistake(
                f"{name} is fixed at {value:g}",
                f"The results are what {name} = {value:g} would give, whatever is passed. Use the "
                "argument, and hand it on to any function that needs it.",
                [holding(place, value)],
            )
