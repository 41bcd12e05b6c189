Creator "stratacut"
# Six people
graph [
  directed 1
  node [ id "Zo&euml;" rank 4.5 team "red" ]
  node [ id "007" rank 3 team "red" ]
  node [ id "7" rank 2.25 team "blue" ]
  node [ id "Ng, Bo" rank 1500 team "blue" ]
  node [ id "&#201;va" rank -1 team "red" ]
  node [ id "Lone" rank 0 team "blue" ]
  edge [ source "Zo&euml;" target "007" weight 2 ]
  edge [ source "Zo&euml;" target "7" weight 1.5 ]
  edge [ source "007" target "7" weight 1 ]
  edge [ source "Ng, Bo" target "Zo&euml;" weight 3 ]
  edge [ source "7" target "&#201;va" weight 0.25 ]
  edge [ source "&#201;va" target "Ng, Bo" weight 1250 ]
]
