Minimize
 cost: 5 trucks + 3 vans + 2 post
Subject To
 load: 0 trucks + 2 vans + post >= 13
 drivers: trucks + vans <= 4
 parcels: post - vans <= 0.5
General
 trucks vans
End
