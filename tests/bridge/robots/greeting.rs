string text = "voilà";
