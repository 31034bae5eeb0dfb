* Toy 1 of Derval, Ernst, Louveaux and Miftari, "Sensitivity analysis for linear changes of
* the constraint matrix of a (mixed-integer) linear program". Range: -4 to 4.
NAME toy1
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
 x cost -1
 x fixed1 -2
 x fixed2 1
 x fixed3 -1
 x fixed4 1
 x fixed5 1
 x fixed6 2
 x moving1 3
 x moving2 -3
 x moving3 -2
 x moving4 2
 x moving5 -1
 x moving6 -1
 y cost 2
 y fixed1 -1
 y fixed2 2
 y fixed3 1
 y fixed4 -1
 y fixed5 -3
 y moving1 -1
 y moving2 1
 y moving3 1
 y moving4 -1
 y moving5 -2
 y moving6 -3
RHS
 rhs fixed1 3
 rhs fixed3 2
 rhs fixed4 1
 rhs fixed5 1
 rhs fixed6 3
 rhs moving4 3
 rhs moving5 3
 rhs moving6 1
BOUNDS
 FR bound x
 FR bound y
ENDATA
