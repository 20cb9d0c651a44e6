local sin, cos, abs, min, max, floor, pi = math.sin, math.cos, math.abs, math.min, math.max, math.floor, math.pi
local atan2 = math.atan2 or math.atan

local function relative(angle)
  while angle > pi do angle = angle - 2 * pi end
  while angle < -pi do angle = angle + 2 * pi end
  return angle
end

local function isInside(x, y)
  return x > 18 and x < 782 and y > 18 and y < 582
end

local Tank = {}
Tank.__index = Tank

function Tank:steer(direction)
  local turn = relative(direction - self.heading)
  local rate = pi / 180 * (10 - 0.75 * abs(self.speed))
  self.heading = self.heading + max(-rate, min(rate, turn))
  self.speed = min(8.0, self.speed + 1)
  self.x = self.x + sin(self.heading) * self.speed
  self.y = self.y + cos(self.heading) * self.speed
end

local function work()
  local sum = 0
  for wave = 0, 4999 do
    local tank = setmetatable({ x = 100.0 + wave % 600, y = 100.0 + wave * 7 % 400, heading = wave * 0.01, speed = 0.0 }, Tank)
    local side = wave % 2 * 2 - 1
    for _ = 1, 40 do
      local direction = atan2(tank.x - 400.5, tank.y - 300.5) + side * 1.4
      local tries = 0
      while tries < 30 and not isInside(tank.x + sin(direction) * 100, tank.y + cos(direction) * 100) do
        direction = direction + side * 0.1
        tries = tries + 1
      end
      tank:steer(direction)
    end
    sum = sum + floor(tank.x + tank.y)
  end
  return sum
end
