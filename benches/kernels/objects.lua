local Node = {}
Node.__index = Node

function Node:total()
  if not self.left then return self.weight end
  return self.weight + self.left:total() + self.right:total()
end

local function tree(depth, weight)
  if depth == 0 then return setmetatable({ weight = weight }, Node) end
  return setmetatable({ left = tree(depth - 1, weight + 1), right = tree(depth - 1, weight + 2), weight = weight }, Node)
end

local function work()
  local kept = tree(14, 0)
  local sum = 0
  for i = 0, 1999 do sum = sum + tree(8, i):total() end
  return sum + kept:total()
end
