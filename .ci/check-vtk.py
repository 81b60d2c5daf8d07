"""Reads a run's panel.vtu with VTK, the library inside ParaView, and compares it with results.json."""

import json
import sys
from pathlib import Path

from vtkmodules.vtkFiltersParallel import vtkIntegrateAttributes
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader


def check(name: str, found: float, expected: float, tolerance: float) -> None:
    print(f"vtk: {name} {found:.6g}, expected {expected:.6g}")
    if not abs(found - expected) <= tolerance * abs(expected):
        sys.exit(f"vtk: FAILED on {name}")


folder = Path(sys.argv[1])
result = json.loads((folder / "results.json").read_text(encoding="utf-8"))
panel = result["input"]["panel"]

reader = vtkXMLUnstructuredGridReader()
reader.SetFileName(str(folder / "panel.vtu"))
reader.Update()
grid = reader.GetOutput()

# The area is right only if the cells tile the panel; the initial bow adds a little.
integral = vtkIntegrateAttributes()
integral.SetInputData(grid)
integral.Update()
check("area", integral.GetOutput().GetCellData().GetArray("Area").GetValue(0), panel["length"] * panel["depth"], 1e-3)
check("converged", grid.GetFieldData().GetArray("converged").GetValue(0), 1, 0)

# The grid's points fall near each peak, not on it.
fields = grid.GetPointData()
peak = result["deflection"]
nearest = grid.FindPoint(peak["x"], peak["y"], 0)
check("deflection", fields.GetArray("deflection").GetValue(nearest), peak["value"], 0.01)
check("deflection vector", fields.GetVectors().GetTuple3(nearest)[2], peak["value"], 0.01)
weld = result["welds"]["top"]
check("top weld", fields.GetArray("bending_y").GetValue(grid.FindPoint(weld["x"], weld["y"], 0)), weld["bending"], 0.01)
