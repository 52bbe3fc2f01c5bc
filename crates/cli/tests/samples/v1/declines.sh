# Leaves the problem that it was given, takes a step of unknown cost, and declines.
cp -R "$SMOOTHBENCH_PROBLEM" given
echo smoothbench 1
echo ready
read _ && echo text - - 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
read _ && echo unsupported one step is enough
