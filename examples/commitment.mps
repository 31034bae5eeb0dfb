* Switch four plants on and off over a day of six periods, at the least cost.
* The delta file scales the net output of the coal and lignite plants by 1 + lambda.
NAME commitment
ROWS
 N cost
 E load_0
 E load_1
 E load_2
 E load_3
 E load_4
 E load_5
 L most_coal_0
 G least_coal_0
 G starts_coal_0
 L most_coal_1
 G least_coal_1
 G starts_coal_1
 L most_coal_2
 G least_coal_2
 G starts_coal_2
 L most_coal_3
 G least_coal_3
 G starts_coal_3
 L most_coal_4
 G least_coal_4
 G starts_coal_4
 L most_coal_5
 G least_coal_5
 G starts_coal_5
 L most_lignite_0
 G least_lignite_0
 G starts_lignite_0
 L most_lignite_1
 G least_lignite_1
 G starts_lignite_1
 L most_lignite_2
 G least_lignite_2
 G starts_lignite_2
 L most_lignite_3
 G least_lignite_3
 G starts_lignite_3
 L most_lignite_4
 G least_lignite_4
 G starts_lignite_4
 L most_lignite_5
 G least_lignite_5
 G starts_lignite_5
 L most_gas_0
 G least_gas_0
 G starts_gas_0
 L most_gas_1
 G least_gas_1
 G starts_gas_1
 L most_gas_2
 G least_gas_2
 G starts_gas_2
 L most_gas_3
 G least_gas_3
 G starts_gas_3
 L most_gas_4
 G least_gas_4
 G starts_gas_4
 L most_gas_5
 G least_gas_5
 G starts_gas_5
 L most_peaker_0
 G least_peaker_0
 G starts_peaker_0
 L most_peaker_1
 G least_peaker_1
 G starts_peaker_1
 L most_peaker_2
 G least_peaker_2
 G starts_peaker_2
 L most_peaker_3
 G least_peaker_3
 G starts_peaker_3
 L most_peaker_4
 G least_peaker_4
 G starts_peaker_4
 L most_peaker_5
 G least_peaker_5
 G starts_peaker_5
COLUMNS
 start 'MARKER' 'INTORG'
 on_coal_0 cost 900
 on_coal_0 most_coal_0 -200
 on_coal_0 least_coal_0 -80
 on_coal_0 starts_coal_0 -1
 on_coal_0 starts_coal_1 1
 on_coal_1 cost 900
 on_coal_1 most_coal_1 -200
 on_coal_1 least_coal_1 -80
 on_coal_1 starts_coal_1 -1
 on_coal_1 starts_coal_2 1
 on_coal_2 cost 900
 on_coal_2 most_coal_2 -200
 on_coal_2 least_coal_2 -80
 on_coal_2 starts_coal_2 -1
 on_coal_2 starts_coal_3 1
 on_coal_3 cost 900
 on_coal_3 most_coal_3 -200
 on_coal_3 least_coal_3 -80
 on_coal_3 starts_coal_3 -1
 on_coal_3 starts_coal_4 1
 on_coal_4 cost 900
 on_coal_4 most_coal_4 -200
 on_coal_4 least_coal_4 -80
 on_coal_4 starts_coal_4 -1
 on_coal_4 starts_coal_5 1
 on_coal_5 cost 900
 on_coal_5 most_coal_5 -200
 on_coal_5 least_coal_5 -80
 on_coal_5 starts_coal_5 -1
 on_coal_5 starts_coal_0 1
 on_lignite_0 cost 1100
 on_lignite_0 most_lignite_0 -150
 on_lignite_0 least_lignite_0 -60
 on_lignite_0 starts_lignite_0 -1
 on_lignite_0 starts_lignite_1 1
 on_lignite_1 cost 1100
 on_lignite_1 most_lignite_1 -150
 on_lignite_1 least_lignite_1 -60
 on_lignite_1 starts_lignite_1 -1
 on_lignite_1 starts_lignite_2 1
 on_lignite_2 cost 1100
 on_lignite_2 most_lignite_2 -150
 on_lignite_2 least_lignite_2 -60
 on_lignite_2 starts_lignite_2 -1
 on_lignite_2 starts_lignite_3 1
 on_lignite_3 cost 1100
 on_lignite_3 most_lignite_3 -150
 on_lignite_3 least_lignite_3 -60
 on_lignite_3 starts_lignite_3 -1
 on_lignite_3 starts_lignite_4 1
 on_lignite_4 cost 1100
 on_lignite_4 most_lignite_4 -150
 on_lignite_4 least_lignite_4 -60
 on_lignite_4 starts_lignite_4 -1
 on_lignite_4 starts_lignite_5 1
 on_lignite_5 cost 1100
 on_lignite_5 most_lignite_5 -150
 on_lignite_5 least_lignite_5 -60
 on_lignite_5 starts_lignite_5 -1
 on_lignite_5 starts_lignite_0 1
 on_gas_0 cost 350
 on_gas_0 most_gas_0 -160
 on_gas_0 least_gas_0 -30
 on_gas_0 starts_gas_0 -1
 on_gas_0 starts_gas_1 1
 on_gas_1 cost 350
 on_gas_1 most_gas_1 -160
 on_gas_1 least_gas_1 -30
 on_gas_1 starts_gas_1 -1
 on_gas_1 starts_gas_2 1
 on_gas_2 cost 350
 on_gas_2 most_gas_2 -160
 on_gas_2 least_gas_2 -30
 on_gas_2 starts_gas_2 -1
 on_gas_2 starts_gas_3 1
 on_gas_3 cost 350
 on_gas_3 most_gas_3 -160
 on_gas_3 least_gas_3 -30
 on_gas_3 starts_gas_3 -1
 on_gas_3 starts_gas_4 1
 on_gas_4 cost 350
 on_gas_4 most_gas_4 -160
 on_gas_4 least_gas_4 -30
 on_gas_4 starts_gas_4 -1
 on_gas_4 starts_gas_5 1
 on_gas_5 cost 350
 on_gas_5 most_gas_5 -160
 on_gas_5 least_gas_5 -30
 on_gas_5 starts_gas_5 -1
 on_gas_5 starts_gas_0 1
 on_peaker_0 cost 100
 on_peaker_0 most_peaker_0 -120
 on_peaker_0 least_peaker_0 -10
 on_peaker_0 starts_peaker_0 -1
 on_peaker_0 starts_peaker_1 1
 on_peaker_1 cost 100
 on_peaker_1 most_peaker_1 -120
 on_peaker_1 least_peaker_1 -10
 on_peaker_1 starts_peaker_1 -1
 on_peaker_1 starts_peaker_2 1
 on_peaker_2 cost 100
 on_peaker_2 most_peaker_2 -120
 on_peaker_2 least_peaker_2 -10
 on_peaker_2 starts_peaker_2 -1
 on_peaker_2 starts_peaker_3 1
 on_peaker_3 cost 100
 on_peaker_3 most_peaker_3 -120
 on_peaker_3 least_peaker_3 -10
 on_peaker_3 starts_peaker_3 -1
 on_peaker_3 starts_peaker_4 1
 on_peaker_4 cost 100
 on_peaker_4 most_peaker_4 -120
 on_peaker_4 least_peaker_4 -10
 on_peaker_4 starts_peaker_4 -1
 on_peaker_4 starts_peaker_5 1
 on_peaker_5 cost 100
 on_peaker_5 most_peaker_5 -120
 on_peaker_5 least_peaker_5 -10
 on_peaker_5 starts_peaker_5 -1
 on_peaker_5 starts_peaker_0 1
 end 'MARKER' 'INTEND'
 power_coal_0 cost 21
 power_coal_0 load_0 1
 power_coal_0 most_coal_0 1
 power_coal_0 least_coal_0 1
 start_coal_0 cost 2500
 start_coal_0 starts_coal_0 1
 power_coal_1 cost 21
 power_coal_1 load_1 1
 power_coal_1 most_coal_1 1
 power_coal_1 least_coal_1 1
 start_coal_1 cost 2500
 start_coal_1 starts_coal_1 1
 power_coal_2 cost 21
 power_coal_2 load_2 1
 power_coal_2 most_coal_2 1
 power_coal_2 least_coal_2 1
 start_coal_2 cost 2500
 start_coal_2 starts_coal_2 1
 power_coal_3 cost 21
 power_coal_3 load_3 1
 power_coal_3 most_coal_3 1
 power_coal_3 least_coal_3 1
 start_coal_3 cost 2500
 start_coal_3 starts_coal_3 1
 power_coal_4 cost 21
 power_coal_4 load_4 1
 power_coal_4 most_coal_4 1
 power_coal_4 least_coal_4 1
 start_coal_4 cost 2500
 start_coal_4 starts_coal_4 1
 power_coal_5 cost 21
 power_coal_5 load_5 1
 power_coal_5 most_coal_5 1
 power_coal_5 least_coal_5 1
 start_coal_5 cost 2500
 start_coal_5 starts_coal_5 1
 power_lignite_0 cost 17
 power_lignite_0 load_0 1
 power_lignite_0 most_lignite_0 1
 power_lignite_0 least_lignite_0 1
 start_lignite_0 cost 3000
 start_lignite_0 starts_lignite_0 1
 power_lignite_1 cost 17
 power_lignite_1 load_1 1
 power_lignite_1 most_lignite_1 1
 power_lignite_1 least_lignite_1 1
 start_lignite_1 cost 3000
 start_lignite_1 starts_lignite_1 1
 power_lignite_2 cost 17
 power_lignite_2 load_2 1
 power_lignite_2 most_lignite_2 1
 power_lignite_2 least_lignite_2 1
 start_lignite_2 cost 3000
 start_lignite_2 starts_lignite_2 1
 power_lignite_3 cost 17
 power_lignite_3 load_3 1
 power_lignite_3 most_lignite_3 1
 power_lignite_3 least_lignite_3 1
 start_lignite_3 cost 3000
 start_lignite_3 starts_lignite_3 1
 power_lignite_4 cost 17
 power_lignite_4 load_4 1
 power_lignite_4 most_lignite_4 1
 power_lignite_4 least_lignite_4 1
 start_lignite_4 cost 3000
 start_lignite_4 starts_lignite_4 1
 power_lignite_5 cost 17
 power_lignite_5 load_5 1
 power_lignite_5 most_lignite_5 1
 power_lignite_5 least_lignite_5 1
 start_lignite_5 cost 3000
 start_lignite_5 starts_lignite_5 1
 power_gas_0 cost 48
 power_gas_0 load_0 1
 power_gas_0 most_gas_0 1
 power_gas_0 least_gas_0 1
 start_gas_0 cost 500
 start_gas_0 starts_gas_0 1
 power_gas_1 cost 48
 power_gas_1 load_1 1
 power_gas_1 most_gas_1 1
 power_gas_1 least_gas_1 1
 start_gas_1 cost 500
 start_gas_1 starts_gas_1 1
 power_gas_2 cost 48
 power_gas_2 load_2 1
 power_gas_2 most_gas_2 1
 power_gas_2 least_gas_2 1
 start_gas_2 cost 500
 start_gas_2 starts_gas_2 1
 power_gas_3 cost 48
 power_gas_3 load_3 1
 power_gas_3 most_gas_3 1
 power_gas_3 least_gas_3 1
 start_gas_3 cost 500
 start_gas_3 starts_gas_3 1
 power_gas_4 cost 48
 power_gas_4 load_4 1
 power_gas_4 most_gas_4 1
 power_gas_4 least_gas_4 1
 start_gas_4 cost 500
 start_gas_4 starts_gas_4 1
 power_gas_5 cost 48
 power_gas_5 load_5 1
 power_gas_5 most_gas_5 1
 power_gas_5 least_gas_5 1
 start_gas_5 cost 500
 start_gas_5 starts_gas_5 1
 power_peaker_0 cost 95
 power_peaker_0 load_0 1
 power_peaker_0 most_peaker_0 1
 power_peaker_0 least_peaker_0 1
 start_peaker_0 cost 80
 start_peaker_0 starts_peaker_0 1
 power_peaker_1 cost 95
 power_peaker_1 load_1 1
 power_peaker_1 most_peaker_1 1
 power_peaker_1 least_peaker_1 1
 start_peaker_1 cost 80
 start_peaker_1 starts_peaker_1 1
 power_peaker_2 cost 95
 power_peaker_2 load_2 1
 power_peaker_2 most_peaker_2 1
 power_peaker_2 least_peaker_2 1
 start_peaker_2 cost 80
 start_peaker_2 starts_peaker_2 1
 power_peaker_3 cost 95
 power_peaker_3 load_3 1
 power_peaker_3 most_peaker_3 1
 power_peaker_3 least_peaker_3 1
 start_peaker_3 cost 80
 start_peaker_3 starts_peaker_3 1
 power_peaker_4 cost 95
 power_peaker_4 load_4 1
 power_peaker_4 most_peaker_4 1
 power_peaker_4 least_peaker_4 1
 start_peaker_4 cost 80
 start_peaker_4 starts_peaker_4 1
 power_peaker_5 cost 95
 power_peaker_5 load_5 1
 power_peaker_5 most_peaker_5 1
 power_peaker_5 least_peaker_5 1
 start_peaker_5 cost 80
 start_peaker_5 starts_peaker_5 1
RHS
 rhs load_0 190
 rhs load_1 170
 rhs load_2 260
 rhs load_3 380
 rhs load_4 430
 rhs load_5 300
BOUNDS
 BV bound on_coal_0
 BV bound on_coal_1
 BV bound on_coal_2
 BV bound on_coal_3
 BV bound on_coal_4
 BV bound on_coal_5
 BV bound on_lignite_0
 BV bound on_lignite_1
 BV bound on_lignite_2
 BV bound on_lignite_3
 BV bound on_lignite_4
 BV bound on_lignite_5
 BV bound on_gas_0
 BV bound on_gas_1
 BV bound on_gas_2
 BV bound on_gas_3
 BV bound on_gas_4
 BV bound on_gas_5
 BV bound on_peaker_0
 BV bound on_peaker_1
 BV bound on_peaker_2
 BV bound on_peaker_3
 BV bound on_peaker_4
 BV bound on_peaker_5
ENDATA
