# Writes INPUT as the body of a C++ string literal to OUTPUT.
file(READ ${INPUT} bytes HEX)
string(REGEX REPLACE "(................................................)" "\\1\"\n\"" bytes "${bytes}")
string(REGEX REPLACE "([0-9a-f][0-9a-f])" "\\\\x\\1" bytes "${bytes}")
file(WRITE ${OUTPUT} "\"${bytes}\"\n")
