#pragma once

/// The baseline: a pinned solid cone's critical load by cubic elements, banded LDL' and inverse iteration.
double cone_by_cubic_elements(double E, double length, double base_diameter, double top_diameter, int elements);
