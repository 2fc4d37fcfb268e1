"""python __main__.py SETTINGS"""

import os
import sys
from importlib import import_module

# As a package, its modules cannot shadow the user's.
_HERE = os.path.dirname(os.path.abspath(__file__))
sys.path[:] = [os.path.dirname(_HERE), *(place for place in sys.path if place != _HERE)]
_serving = import_module("python_worker.serving")
sys.path[0] = os.getcwd()
_serving.main()
