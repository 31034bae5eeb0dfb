Maximize
 profit: 5 sold - 0.5 bought + 1
Subject To
 made: - sold + 0 bought = 0
 demand: sold <= 2
 contract: sold >= 1
Bounds
 bought <= 4
End
