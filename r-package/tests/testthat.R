library(testthat)
library(pbfj)

test_check("pbfj")
