// A plate with a bore. `gmsh -3 plate.geo` makes plate.msh.
SetFactory("OpenCASCADE");
Box(1) = {-1.5, -1, -0.5, 3, 2, 1};
Cylinder(2) = {0.45, 0.1, -1, 0, 0, 2, 0.35};
BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};
Physical Volume("plate") = {3};
Mesh.CharacteristicLengthMin = 0.14;
Mesh.CharacteristicLengthMax = 0.7;
Mesh.CharacteristicLengthFromCurvature = 1;
Mesh.MinimumElementsPerTwoPi = 14;
Mesh.CharacteristicLengthExtendFromBoundary = 0;
