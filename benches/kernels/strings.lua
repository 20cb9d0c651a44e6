local byte, char, find, sub, max = string.byte, string.char, string.find, string.sub, math.max

local function work()
  local log, state, sum = "", 1, 0
  for turn = 0, 59999 do
    state = (state * 75 + 74) % 65537
    log = log .. char(97 + state % 7)
    if #log > 300 then log = sub(log, 101) end
    sum = sum + find(log, sub(log, max(1, #log - 3)), 1, true) - 1
    local line = "turn " .. turn .. ": energy " .. state % 100
    for i = 1, #line do sum = sum + byte(line, i) end
  end
  return sum
end
