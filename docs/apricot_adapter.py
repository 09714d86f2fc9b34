"""apricot as a candidate for `kexchange conform --algorithm greedy`. The argument is the name of an optimizer."""
# The libraries are not needed to build kexchange, so the type check may lack them.
# mypy: disable-error-code="import"
import json
import sys
from fractions import Fraction

import numpy as np
from apricot import FacilityLocationSelection

for line in sys.stdin:
    instance = json.loads(line)["instance"]
    names, clients = instance["elements"], instance["objective"]["clients"]
    limit = min(instance["system"]["matroids"][0]["rank"], len(names))  # apricot refuses a limit above n, or of 0
    row = {name: i for i, name in enumerate(names)}
    offers = np.zeros((max(len(names), len(clients)),) * 2)  # It wants a square, so the rest is zeros.
    for column, client in enumerate(clients.values()):
        for name, offer in client.items():
            offers[row[str(name)], column] = Fraction(offer)
    picks = FacilityLocationSelection(limit, "precomputed", optimizer=sys.argv[1]).fit(offers).ranking if limit else []
    print(json.dumps({"solution": [names[i] for i in picks if i < len(names)]}), flush=True)
