/* glibc 2.35 gave hypot a new symbol version, and nothing else that we call is newer than 2.34. With the old version,
 * which gives the same values, the library loads on Red Hat 9 and its kin too. The linker's --wrap leads calls here. */
double first_hypot(double x, double y);
__asm__(".symver first_hypot, hypot@GLIBC_2.2.5");

double wrapped_hypot(double x, double y) __asm__("__wrap_hypot");
double wrapped_hypot(double x, double y) { return first_hypot(x, y); }
