local remove, sort, floor = table.remove, table.sort, math.floor

local function byKey(a, b) return a.key < b.key end

local function work()
  local waves, state, sum = {}, 1, 0
  for turn = 0, 29999 do
    state = (state * 75 + 74) % 65537
    waves[#waves + 1] = { key = state, radius = 0 }
    for i = 1, #waves do
      local wave = waves[i]
      wave.radius = wave.radius + 11
    end
    if waves[1].radius > 400 then sum = sum + remove(waves, 1).key end
    if turn % 4 == 0 then
      local near = {}
      for i = 1, #waves do
        if waves[i].key % 3 ~= 0 then near[#near + 1] = waves[i] end
      end
      sort(near, byKey)
      if #near > 0 then sum = sum + near[floor(#near / 2) + 1].key end
    end
  end
  return sum
end
