package me;

import roboscript.*;

public class Scout extends RoboScriptRobot { public Scout() { super(new RoboScript("Scout.rs")); } }
