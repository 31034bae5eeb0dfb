Minimize
 cost: trucks
Subject To
 load: 0 trucks >= 10
Bounds
 trucks <= 20
General
 trucks
End
