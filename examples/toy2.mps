* Toy 2 of Derval, Ernst, Louveaux and Miftari, "Sensitivity analysis for linear changes of
* the constraint matrix of a (mixed-integer) linear program". Range: -4 to 4.
NAME toy2
ROWS
 N cost
 L fixed1
 L fixed2
 L fixed3
 L fixed4
 L fixed5
 L fixed6
 L moving1
 L moving2
 L moving3
 L moving4
 L moving5
 L moving6
COLUMNS
 x cost 0
 x fixed1 -2
 x fixed2 2
 x fixed3 -1
 x fixed4 -1
 x fixed6 -3
 x moving1 2
 x moving3 1
 x moving5 3
 x moving6 -2
 y cost 1
 y fixed2 2
 y fixed4 -1
 y fixed5 1
 y fixed6 -2
 y moving1 3
 y moving2 1
 y moving3 -3
 y moving4 -3
 y moving6 3
RHS
 rhs fixed1 1
 rhs fixed2 2
 rhs fixed3 2
 rhs fixed4 3
 rhs fixed5 3
 rhs fixed6 1
 rhs moving1 3
 rhs moving2 1
 rhs moving3 2
 rhs moving4 3
 rhs moving5 3
 rhs moving6 1
BOUNDS
 FR bound x
 FR bound y
ENDATA
