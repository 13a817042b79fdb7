pcrit_suite(frames pcrit_frames)
