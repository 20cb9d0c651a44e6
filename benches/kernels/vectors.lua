local sqrt, floor = math.sqrt, math.floor

local function vec(x, y) return { x = x, y = y } end
local function plus(a, b) return { x = a.x + b.x, y = a.y + b.y } end
local function minus(a, b) return { x = a.x - b.x, y = a.y - b.y } end
local function times(a, factor) return { x = a.x * factor, y = a.y * factor } end
local function dot(a, b) return a.x * b.x + a.y * b.y end

local function work()
  local others = {}
  for i = 0, 19 do others[i + 1] = vec(37 * i % 800 + 0.5, 91 * i % 600 + 0.5) end
  local sum = 0
  for start = 0, 499 do
    local position = vec(start + 0.0, 600.0 - start)
    for _ = 1, 50 do
      local force = times(minus(vec(400.0, 300.0), position), 0.001)
      for i = 1, #others do
        local away = minus(position, others[i])
        force = plus(force, times(away, 1 / dot(away, away)))
      end
      position = plus(position, times(force, 8 / sqrt(dot(force, force))))
    end
    sum = sum + floor(position.x + position.y)
  end
  return sum
end
