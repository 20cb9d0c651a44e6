local seed

local function next()
  seed = seed * 16807 % 2147483647
  return seed / 2147483647.0
end

local function randomPoint()
  local point = {}
  for d = 1, 8 do point[d] = next() end
  return point
end

local function work()
  seed = 1
  local points = {}
  for i = 1, 3000 do points[i] = randomPoint() end
  local weights = randomPoint()
  local sum = 0
  for _ = 1, 200 do
    local query = randomPoint()
    local best, found = {}, {}
    for i = 1, 10 do best[i], found[i] = 1e9, 0 end
    for i = 1, #points do
      local point = points[i]
      local distance = 0.0
      for d = 1, 8 do
        local gap = (point[d] - query[d]) * weights[d]
        distance = distance + gap * gap
      end
      local place = 10
      if distance < best[place] then
        while place > 1 and best[place - 1] > distance do
          best[place] = best[place - 1]
          found[place] = found[place - 1]
          place = place - 1
        end
        best[place] = distance
        found[place] = i - 1
      end
    end
    for i = 1, 10 do sum = sum + found[i] end
  end
  return sum
end
