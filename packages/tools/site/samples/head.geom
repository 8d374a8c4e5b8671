# Domain Description 1.1
Interfaces 1
Interface Skin: "tetrahedron.obj"
Domains 2
Domain Head: -Skin
Domain Air: +Skin
