#include <pcrit/abi.h>
