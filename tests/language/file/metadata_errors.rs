package robocode.mine; // expect error: does not load robots from
@version("1/2") // expect error: cannot be part of a robot's name
@author("A")
@author("B") // expect error: given twice
@droid(true) // expect error: stands alone

void main() {}
