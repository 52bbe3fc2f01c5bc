# Steps to 0.5 in text and to 0.125 in binary, and leaves the problem that it was given.
cp "$SMOOTHBENCH_PROBLEM/problem.json" given.json
echo smoothbench 1
echo ready
read _ && echo text 0.25 2 0.5
read _ && echo binary 0.5 1 1 && printf '\0\0\0\0\0\0\300\77'
read _ && echo done
